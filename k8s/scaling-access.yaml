apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: reinforce-broker
spec:
  secretTargetRef:
    - parameter: host
      name: reinforce-broker
      key: management-url
