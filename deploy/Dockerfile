# Build it from the project's root: docker build --file deploy/Dockerfile --tag gasbook .
FROM python:3.11-slim-bookworm AS build
COPY . /source
RUN python -m venv /opt/gasbook \
    && /opt/gasbook/bin/pip install --no-cache-dir --constraint /source/constraints.txt /source

FROM python:3.11-slim-bookworm
RUN useradd --system --user-group --uid 900 --home-dir /var/lib/gasbook gasbook \
    && install --directory --owner=gasbook --group=gasbook --mode=700 /var/lib/gasbook /var/backups/gasbook
COPY --from=build /opt/gasbook /opt/gasbook
ENV PATH=/opt/gasbook/bin:$PATH GASBOOK_HOME=/var/lib/gasbook GASBOOK_PRODUCTION=true
USER gasbook
WORKDIR /var/lib/gasbook
EXPOSE 8000
ENTRYPOINT ["gasbook"]
CMD ["web", "--host", "0.0.0.0"]
