apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../../worker]
nameSuffix: -rigidity
labels:
  - pairs: {app.kubernetes.io/name: reinforce-rigidity}
    includeSelectors: true
images:
  - {name: reinforce, newName: reinforce-rigidity, newTag: 0.1.0}
patches:
  - target: {kind: ScaledObject}
    patch: |
      - {op: replace, path: /spec/scaleTargetRef/name, value: reinforce-rigidity}
      - {op: replace, path: /spec/triggers/0/metadata/queueName, value: reinforce-rigidity}
