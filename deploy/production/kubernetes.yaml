# The app alone; PostgreSQL and Keycloak are yours. Change the names under authority.example and the image,
# and create the three secrets as docs/production.md says.
apiVersion: v1
kind: ConfigMap
metadata:
  name: ratedocket
data:
  QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://database.authority.example/ratedocket?sslmode=verify-full&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory
  QUARKUS_DATASOURCE_USERNAME: ratedocket
  RATEDOCKET_KEYCLOAK_URL: https://sign-in.authority.example
  # The addresses of the ingress controller, and of no other pod.
  RATEDOCKET_PROXIES: 10.0.0.0/24
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: ratedocket
spec:
  replicas: 2
  # A release may migrate the tables, so the old nodes must be gone first.
  strategy: {type: Recreate}
  selector:
    matchLabels: {app: ratedocket}
  template:
    metadata:
      labels: {app: ratedocket}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      # Only this container has the password of the tables' owner.
      initContainers:
        - name: migrate
          image: registry.authority.example/ratedocket:0.1.0
          env:
            - {name: QUARKUS_INIT_AND_EXIT, value: "true"}
          envFrom:
            - configMapRef: {name: ratedocket}
            - secretRef: {name: ratedocket}
            - secretRef: {name: ratedocket-owner}
          volumeMounts:
            - {name: keys, mountPath: /keys, readOnly: true}
            - {name: temporary, mountPath: /tmp}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
      containers:
        - name: app
          image: registry.authority.example/ratedocket:0.1.0
          env:
            - {name: QUARKUS_FLYWAY_MIGRATE_AT_START, value: "false"}
          envFrom:
            - configMapRef: {name: ratedocket}
            - secretRef: {name: ratedocket}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 3
            failureThreshold: 40
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
          # Not /q/health/ready: with the database away, that would take out every node, and so the page that says so.
          readinessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {memory: 2Gi}
          volumeMounts:
            - {name: keys, mountPath: /keys, readOnly: true}
            - {name: temporary, mountPath: /tmp}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
      volumes:
        - name: keys
          secret: {secretName: ratedocket-keys, defaultMode: 0440}
        - name: temporary
          emptyDir: {sizeLimit: 4Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: ratedocket
spec:
  selector: {app: ratedocket}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ratedocket
spec:
  minAvailable: 1
  selector:
    matchLabels: {app: ratedocket}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: ratedocket
# Let your controller pass bodies of 1,025 MB, and 16 kB of headers each way for the session's cookies.
spec:
  tls:
    - hosts: [filings.authority.example]
      secretName: ratedocket-tls
  rules:
    - host: filings.authority.example
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: ratedocket, port: {name: http}}
