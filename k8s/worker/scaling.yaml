apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: reinforce
spec:
  scaleTargetRef:
    name: reinforce
  minReplicaCount: 1
  maxReplicaCount: 16
  triggers:
    - type: rabbitmq
      authenticationRef:
        name: reinforce-broker
      metadata:
        # Over AMQP, KEDA sees only ready messages, and would scale busy workers away.
        protocol: http
        excludeUnacknowledged: "false"
        queueName: reinforce
        mode: QueueLength
        # A worker holds two batches for each of its two threads.
        value: "4"
