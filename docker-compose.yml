# The cluster on one machine. Make a key with: docker compose run --rm keys create --tenant NAME
# RabbitMQ and PostgreSQL have no passwords of their own here: they are on a network that only these containers reach.
x-settings: &settings
  REINFORCE_BROKER: amqp://rabbitmq:5672
  OTEL_EXPORTER_OTLP_ENDPOINT: http://jaeger:4317
  OTEL_METRICS_EXPORTER: none

x-worker: &worker
  depends_on:
    - orchestrator
  volumes:
    - keys:/keys:ro
  environment: *settings
  networks:
    - inner
  restart: unless-stopped
  stop_grace_period: 30s

services:
  orchestrator:
    build:
      context: .
      args:
        PROJECT: services/Orchestrator
    depends_on:
      - postgres
      - rabbitmq
    volumes:
      - keys:/keys:ro
    environment:
      <<: *settings
      REINFORCE_DATABASE: Host=postgres;Database=reinforce;Username=reinforce
    ports:
      - '127.0.0.1:8080:8080'
      - '127.0.0.1:8081:8081'
    networks:
      - inner
      - outer
    restart: unless-stopped
    stop_grace_period: 30s

  concrete:
    build:
      context: .
      args:
        PROJECT: services/Concrete
    <<: *worker

  frp:
    build:
      context: .
      args:
        PROJECT: services/Frp
    <<: *worker

  masonry:
    build:
      context: .
      args:
        PROJECT: services/Masonry
    <<: *worker

  rigidity:
    build:
      context: .
      args:
        PROJECT: services/Rigidity
    <<: *worker

  survey:
    build:
      context: .
      args:
        PROJECT: services/Survey
    <<: *worker

  keys:
    build:
      context: .
      args:
        PROJECT: cli
    volumes:
      - keys:/keys
    network_mode: none
    entrypoint: [/app/start, keys]
    profiles:
      - tools

  rabbitmq:
    image: rabbitmq:3.13.7
    volumes:
      - broker:/var/lib/rabbitmq
    networks:
      - inner
    restart: unless-stopped
    # RabbitMQ finds its queues by its host name.
    hostname: rabbitmq

  postgres:
    image: postgres:15.10
    volumes:
      - database:/var/lib/postgresql/data
    environment:
      POSTGRES_DB: reinforce
      POSTGRES_USER: reinforce
      POSTGRES_HOST_AUTH_METHOD: trust
    networks:
      - inner
    restart: unless-stopped

  jaeger:
    image: jaegertracing/all-in-one:1.62.0
    ports:
      - '127.0.0.1:16686:16686'
    networks:
      - inner
      - outer
    restart: unless-stopped

networks:
  inner:
    internal: true
  outer: {}

volumes:
  broker: {}
  database: {}
  keys: {}
