apiVersion: apps/v1
kind: Deployment
metadata:
  name: reinforce
spec:
  selector:
    matchLabels:
      app.kubernetes.io/part-of: reinforce
  template:
    metadata:
      labels:
        app.kubernetes.io/part-of: reinforce
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      automountServiceAccountToken: false
      # Their variables would start with REINFORCE_, like the settings.
      enableServiceLinks: false
      # A host needs up to 25 s to finish or hand back its batches.
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        runAsUser: 1654
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: host
          image: reinforce
          envFrom:
            - configMapRef:
                name: reinforce-settings
          env:
            - name: REINFORCE_BROKER
              valueFrom:
                secretKeyRef:
                  name: reinforce-broker
                  key: url
          ports:
            - name: http
              containerPort: 8080
            - name: grpc
              containerPort: 8081
          startupProbe:
            httpGet:
              path: /healthz
              port: http
            periodSeconds: 2
            failureThreshold: 30
          livenessProbe:
            httpGet:
              path: /healthz
              port: http
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /readyz
              port: http
            timeoutSeconds: 5
          resources:
            requests:
              cpu: "2"
              memory: 512Mi
            limits:
              memory: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: keys
              mountPath: /keys
              readOnly: true
            - name: temporary
              mountPath: /tmp
      volumes:
        - name: keys
          secret:
            secretName: reinforce-keys
        - name: temporary
          emptyDir: {}
---
apiVersion: v1
kind: Service
metadata:
  name: reinforce
spec:
  selector:
    app.kubernetes.io/part-of: reinforce
  ports:
    - name: http
      port: 8080
      targetPort: http
    - name: grpc
      port: 8081
      targetPort: grpc
      appProtocol: kubernetes.io/h2c
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: reinforce
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/part-of: reinforce
