apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../host]
nameSuffix: -orchestrator
labels:
  - pairs: {app.kubernetes.io/name: reinforce-orchestrator}
    includeSelectors: true
images:
  - {name: reinforce, newName: reinforce-orchestrator, newTag: 0.1.0}
patches:
  - target: {kind: Deployment}
    patch: |
      - {op: add, path: /spec/replicas, value: 2}
      - op: add
        path: /spec/template/spec/containers/0/env/-
        value:
          name: REINFORCE_DATABASE
          valueFrom:
            secretKeyRef: {name: reinforce-database, key: connection-string}
      # It holds a whole project while it takes it in.
      - op: replace
        path: /spec/template/spec/containers/0/resources
        value:
          requests: {cpu: "1", memory: 2Gi}
          limits: {memory: 8Gi}
