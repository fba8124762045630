# Needs KEDA, a RabbitMQ, a PostgreSQL, and the secrets that docs/operations.md lists.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: reinforce
resources:
  - scaling-access.yaml
  - orchestrator
  - services/concrete
  - services/frp
  - services/masonry
  - services/rigidity
  - services/survey
configMapGenerator:
  - name: reinforce-settings
    literals:
      - REINFORCE_THREADS=2
      # Queue depth never exceeds the window, so this allows 64 / 4 = 16 workers for each service.
      - REINFORCE_WINDOW=64
      - REINFORCE_RETENTION_DAYS=30
