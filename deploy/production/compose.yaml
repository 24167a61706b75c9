# One machine, behind Caddy, which gets its own certificates. Run it in the unpacked release; see docs/production.md.
name: ratedocket

services:
  postgres:
    image: docker.io/library/postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      QUARKUS_FLYWAY_PASSWORD: ${OWNER_PASSWORD:?}
      QUARKUS_DATASOURCE_PASSWORD: ${APP_PASSWORD:?}
      KC_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?}
    volumes:
      - database:/var/lib/postgresql
      - ./databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1]
      interval: 5s

  keycloak:
    image: quay.io/keycloak/keycloak:26.7.3
    restart: unless-stopped
    command: [start, --import-realm]
    environment:
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://postgres/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_DB_PASSWORD:?}
      KC_HOSTNAME: https://${SIGN_IN_HOST:?}
      # Else the first sign-ins after a restart of PostgreSQL fail on stale connections.
      JAVA_OPTS_APPEND: -Dquarkus.datasource.jdbc.foreground-validation-interval=1S
      KC_HTTP_ENABLED: "true"
      KC_PROXY_HEADERS: xforwarded
      KC_BOOTSTRAP_ADMIN_USERNAME: keycloak.admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?}
      RATEDOCKET_URL: https://${APP_HOST:?}
      RATEDOCKET_KEYCLOAK_SECRET: ${CLIENT_SECRET:?}
      RATEDOCKET_KEYCLOAK_DIRECTORY_SECRET: ${DIRECTORY_SECRET:?}
    volumes:
      - ./realm.json:/opt/keycloak/data/import/ratedocket-realm.json:ro
      - ./password-blacklists:/opt/keycloak/data/password-blacklists:ro
      - ./theme:/opt/keycloak/themes/ratedocket:ro
    depends_on:
      postgres: {condition: service_healthy}

  # It ends, and is started again, until Keycloak answers.
  app:
    build: {context: .., dockerfile: production/Containerfile}
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 2g
    # Docker would wait only as long as the app gives its last requests.
    stop_grace_period: 30s
    # Mail, and any other setting.
    env_file: [{path: app.env, required: false}]
    environment:
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres/ratedocket
      # PostgreSQL publishes no port, so this traffic never leaves the machine.
      RATEDOCKET_DATABASE_WITHOUT_TLS: "true"
      QUARKUS_DATASOURCE_USERNAME: ratedocket
      QUARKUS_DATASOURCE_PASSWORD: ${APP_PASSWORD:?}
      QUARKUS_FLYWAY_USERNAME: ratedocket_owner
      QUARKUS_FLYWAY_PASSWORD: ${OWNER_PASSWORD:?}
      RATEDOCKET_KEYCLOAK_URL: https://${SIGN_IN_HOST:?}
      RATEDOCKET_KEYCLOAK_SECRET: ${CLIENT_SECRET:?}
      RATEDOCKET_KEYCLOAK_DIRECTORY_SECRET: ${DIRECTORY_SECRET:?}
      RATEDOCKET_METRICS_TOKEN: ${METRICS_TOKEN:-}
      RATEDOCKET_PROXIES: 172.30.0.0/24
    volumes:
      - keys:/keys
      - /tmp
    depends_on:
      postgres: {condition: service_healthy}

  proxy:
    image: docker.io/library/caddy:2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    configs:
      - {source: proxy, target: /etc/caddy/Caddyfile}
    volumes:
      - certificates:/data
    networks:
      default:
        aliases: ["${SIGN_IN_HOST:?}"]

configs:
  proxy:
    content: |
      ${APP_HOST:?} {
        reverse_proxy app:8080 {
          # The app would believe these, and Caddy replaces only the other forwarding headers.
          header_up -X-Forwarded-Port
          header_up -X-Forwarded-Ssl
          header_up -X-Request-Id
        }
      }
      ${SIGN_IN_HOST:?} {
        reverse_proxy keycloak:8080
      }

networks:
  default:
    ipam:
      config: [{subnet: 172.30.0.0/24}]

volumes:
  database:
  keys:
  certificates:
