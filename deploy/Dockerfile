# Any base with Python 3.11 or later and its venv module will do.
ARG BASE=docker.io/library/python:3.11-slim-bookworm

FROM ${BASE} AS build
COPY . /source
RUN python3 -m venv /opt/hireline \
 && /opt/hireline/bin/pip install --no-cache-dir -c /source/constraints.txt '/source[postgres,s3,mcp]'

FROM ${BASE}
RUN useradd --uid 1000 --home-dir /data hireline && install -d -o hireline -m 700 /data /backups
COPY --from=build /opt/hireline /opt/hireline
ENV PATH=/opt/hireline/bin:$PATH ATS_INSTANCE=/data ATS_BACKUP_URL=/backups PYTHONUNBUFFERED=1
USER hireline
WORKDIR /backups
VOLUME /data /backups
EXPOSE 8000
HEALTHCHECK --start-period=5m CMD ["python3", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8000); c.request('GET', '/healthz'); exit(c.getresponse().status != 200)"]
CMD ["ats", "serve", "--host", "0.0.0.0"]
