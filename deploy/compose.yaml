# Write DOMAIN=jobs.example.org into .env beside this file, and run `docker compose up -d`.
# Any ATS_ setting may stand in .env too.
name: hireline

x-common: &common
  restart: unless-stopped
  logging:
    driver: json-file
    options: {max-size: 10m, max-file: "3"}

services:
  hireline:
    <<: *common
    build: {context: .., dockerfile: deploy/Dockerfile}
    env_file: .env
    environment:
      ATS_BASE_URL: https://${DOMAIN:?Write DOMAIN=jobs.example.org into deploy/.env}
      ATS_PROXIES: "1"
    volumes: [data:/data, backups:/backups]
    stop_grace_period: 20s
    depends_on:
      postgres: {condition: service_healthy, required: false}

  caddy:
    <<: *common
    image: docker.io/library/caddy:2
    environment:
      DOMAIN: ${DOMAIN}
    ports: ["80:80", "443:443", "443:443/udp"]
    volumes: [./Caddyfile:/etc/caddy/Caddyfile:ro, certificates:/data]

  postgres:
    <<: *common
    profiles: [postgres]
    image: docker.io/library/postgres:17
    environment:
      POSTGRES_USER: hireline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    healthcheck: {test: [CMD, pg_isready, -h, 127.0.0.1, -U, hireline], interval: 5s, retries: 20}
    volumes: [postgres:/var/lib/postgresql/data]

volumes: {data: {}, backups: {}, certificates: {}, postgres: {}}
