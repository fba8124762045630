# One image for each host: docker build --build-arg PROJECT=services/Concrete .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
ARG PROJECT=services/Orchestrator
ENV DOTNET_CLI_TELEMETRY_OPTOUT=1
WORKDIR /source
COPY . .
RUN dotnet publish "$PROJECT" --output /app \
    && name=$(dotnet msbuild "$PROJECT" -getProperty:AssemblyName) \
    && ln -s "$name" /app/start \
    && mkdir /keys \
    && touch /keys/keys.txt

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
# An empty key file admits nobody until a key is made, or another file is mounted over it.
COPY --from=build --chown=1654:1654 /keys /keys
ENV REINFORCE_ADDRESS=0.0.0.0 \
    REINFORCE_HTTP_PORT=8080 \
    REINFORCE_GRPC_PORT=8081 \
    REINFORCE_KEYS_FILE=/keys/keys.txt \
    ASPNETCORE_HTTP_PORTS=""
USER 1654
EXPOSE 8080 8081
ENTRYPOINT ["/app/start"]
