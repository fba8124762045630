# What every host has. The orchestrator and each service give it a name and an image.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - host.yaml
