# A host that scales with its queue.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../host
  - scaling.yaml
