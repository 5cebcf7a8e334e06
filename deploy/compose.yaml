# Gasbook with its PostgreSQL and Valkey. A proxy on the host provides HTTPS: see nginx.conf.
x-gasbook: &gasbook
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  env_file: .env
  environment:
    DATABASE_URL: postgresql://gasbook:${POSTGRES_PASSWORD:?is not set in .env}@postgres/gasbook
    REDIS_URL: redis://valkey:6379/0
  depends_on:
    postgres: {condition: service_healthy}
    valkey: {condition: service_started}
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  web:
    <<: *gasbook
    # Loopback only: whoever reaches this port is trusted to name the client.
    ports: ["127.0.0.1:8000:8000"]
    volumes: ["backups:/var/backups/gasbook"]
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request; urllib.request.urlopen("http://127.0.0.1:8000/healthz/database")
      start_period: 2m

  worker:
    <<: *gasbook
    command: [worker]

  beat:
    <<: *gasbook
    command: [beat]

  postgres:
    image: postgres:16
    command: [-c, shared_buffers=512MB, -c, work_mem=16MB, -c, max_wal_size=8GB, -c, jit=off]
    environment:
      POSTGRES_USER: gasbook
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?is not set in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    shm_size: 512m
    restart: unless-stopped
    healthcheck:
      # Over TCP, which the image opens only once the database is made.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=gasbook]
      interval: 5s
      start_period: 1m

  # It holds nothing that has to be kept.
  valkey:
    image: valkey/valkey:8
    command: [valkey-server, --save, ""]
    restart: unless-stopped

volumes:
  backups:
  postgres:
