using System.Collections;
using System.Globalization;
using System.Net;

namespace Reinforce.Hosting;

/// <summary>A setting that a host cannot start with. The message names it and never repeats a secret.</summary>
public sealed class SettingsException(string message) : Exception(message);

/// <summary>
/// Everything an operator can set. The flag <c>--http-port</c> and the variable <c>REINFORCE_HTTP_PORT</c> are one
/// setting, and the flag wins.
/// </summary>
public sealed class Settings
{
    private const string Prefix = "REINFORCE_";
    private readonly Dictionary<string, string> given;
    private readonly HashSet<string> known = [];

    private Settings(Dictionary<string, string> given, int httpPort)
    {
        this.given = given;
        Address = ParseAddress(Text("ADDRESS") ?? "127.0.0.1");
        HttpPort = Number("HTTP_PORT", httpPort, 0, 65535);
        GrpcPort = Number("GRPC_PORT", httpPort + 1, 0, 65535);
        TlsCertificate = Text("TLS_CERTIFICATE");
        TlsKey = Text("TLS_KEY");
        Data = Path.GetFullPath(Text("DATA") ?? "reinforce-data");
        Broker = Url("BROKER", "amqp", "amqps");
        Database = Text("DATABASE");
        KeysFile = Text("KEYS_FILE") is { } keys ? Path.GetFullPath(keys) : Path.Combine(Data, "keys.txt");
        KeysRequired = given.ContainsKey(Prefix + "KEYS_FILE");
        JwtAuthority = Url("JWT_AUTHORITY", "https", "http");
        JwtAudience = Text("JWT_AUDIENCE") ?? "reinforce";
        JwtTenantClaim = Text("JWT_TENANT_CLAIM") ?? "tenant";
        Threads = Number("THREADS", Environment.ProcessorCount, 1, 1024);
        BatchSize = Number("BATCH_SIZE", 50, 1, 10_000);
        Window = Number("WINDOW", Broker is null ? 4 * Threads : 32, 1, 100_000);
        Lease = TimeSpan.FromSeconds(Number("LEASE_SECONDS", 300, 1, 86_400));
        BatchTimeout = TimeSpan.FromSeconds(Number("BATCH_TIMEOUT_SECONDS", 240, 1, 86_400));
        Retention = TimeSpan.FromDays(Number("RETENTION_DAYS", 30, 0, 36_500));
        MaxRequestBytes = Number("MAX_REQUEST_MB", 256, 1, 1000) << 20;
        MaxMembers = Number("MAX_MEMBERS", 200_000, 1, 200_000);
        MaxRunningJobs = Number("MAX_RUNNING_JOBS", 100, 1, 1_000_000);

        if (HttpPort == GrpcPort && HttpPort != 0)
            throw new SettingsException($"{Prefix}HTTP_PORT and {Prefix}GRPC_PORT must differ.");
        if (JwtAuthority is { Scheme: "http", IsLoopback: false })
            throw new SettingsException($"{Prefix}JWT_AUTHORITY must use https, unless it is on this machine.");
        if (TlsCertificate is null && TlsKey is not null)
            throw new SettingsException($"{Prefix}TLS_KEY needs {Prefix}TLS_CERTIFICATE.");
    }

    public IPAddress Address { get; }
    public int HttpPort { get; }
    public int GrpcPort { get; }
    public string? TlsCertificate { get; }
    public string? TlsKey { get; }
    public string Data { get; }

    /// <summary>RabbitMQ; without it the queues are in memory.</summary>
    public Uri? Broker { get; }

    /// <summary>A PostgreSQL connection string; without it the store is SQLite in <see cref="Data"/>.</summary>
    public string? Database { get; }

    public string KeysFile { get; }

    /// <summary>A key file that was named must exist: a mistyped path may not open the server to everyone.</summary>
    public bool KeysRequired { get; }

    public Uri? JwtAuthority { get; }
    public string JwtAudience { get; }
    public string JwtTenantClaim { get; }
    public int Threads { get; }
    public int BatchSize { get; }

    /// <summary>The most batches that are with one service at a time, queued or being worked on.</summary>
    public int Window { get; }

    public TimeSpan Lease { get; }
    public TimeSpan BatchTimeout { get; }

    /// <summary>How long a finished job is kept; zero keeps it for ever.</summary>
    public TimeSpan Retention { get; }

    public int MaxRequestBytes { get; }
    public int MaxMembers { get; }
    public int MaxRunningJobs { get; }

    /// <summary>The variables that the hosts read.</summary>
    public IReadOnlySet<string> Known => known;

    /// <summary>Variables that look like ours and are not: probably misspelt.</summary>
    public IEnumerable<string> Unknown => given.Keys.Except(known).Except([Prefix + "API_KEY"]).Order();

    /// <summary>Reads the process's environment, then the flags.</summary>
    public static Settings Read(IReadOnlyList<string> flags, int defaultHttpPort = 8080)
    {
        var variables = Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
            .Select(entry => KeyValuePair.Create((string)entry.Key, entry.Value as string ?? ""));
        return From(variables, flags, defaultHttpPort);
    }

    public static Settings From(
        IEnumerable<KeyValuePair<string, string>> variables, IReadOnlyList<string> flags, int defaultHttpPort = 8080)
    {
        var given = variables
            .Where(pair => pair.Key.StartsWith(Prefix, StringComparison.Ordinal) && pair.Value.Length > 0)
            .ToDictionary();
        var named = new Dictionary<string, string>();
        for (var i = 0; i < flags.Count; i++)
        {
            var parts = flags[i].Split('=', 2);
            if (!parts[0].StartsWith("--", StringComparison.Ordinal))
                throw new SettingsException($"Argument {i + 1} is not a flag such as --http-port.");
            var value = parts.Length == 2 ? parts[1] : flags.ElementAtOrDefault(++i);
            if (string.IsNullOrEmpty(value))
                throw new SettingsException($"{parts[0]} needs a value.");
            var variable = Prefix + parts[0][2..].Replace('-', '_').ToUpperInvariant();
            given[variable] = value;
            named[variable] = parts[0];
        }

        var settings = new Settings(given, defaultHttpPort);
        if (named.Keys.Except(settings.known).FirstOrDefault() is { } unknown)
            throw new SettingsException($"Unknown flag {named[unknown]}. The settings are in docs/operations.md.");
        return settings;
    }

    private string? Text(string name)
    {
        known.Add(Prefix + name);
        return given.GetValueOrDefault(Prefix + name);
    }

    private int Number(string name, int standard, int least, int most)
    {
        if (Text(name) is not { } text)
            return standard;
        return int.TryParse(text, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most
            ? value
            : throw new SettingsException($"{Prefix}{name} must be a whole number from {least} to {most}: '{text}'.");
    }

    private Uri? Url(string name, params string[] schemes)
    {
        if (Text(name) is not { } text)
            return null;
        return Uri.TryCreate(text, UriKind.Absolute, out var url) && schemes.Contains(url.Scheme)
            ? url
            : throw new SettingsException($"{Prefix}{name} must be a URL that starts with {schemes[0]}://.");
    }

    private static IPAddress ParseAddress(string text)
    {
        if (text == "localhost")
            return IPAddress.Loopback;
        return IPAddress.TryParse(text, out var address)
            ? address
            : throw new SettingsException($"{Prefix}ADDRESS must be an IP address: '{text}'.");
    }
}
