using System.Buffers.Text;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Reinforce.Hosting.Access;

/// <summary>What is kept of an API key. The key itself is shown once and stored nowhere.</summary>
public sealed record KeyRecord(string Id, string Tenant, string Sha256, string Created);

/// <summary>
/// The API keys, a line each. A file rather than a table, so that workers need no database and every host can be
/// given the same one as a secret.
/// </summary>
public sealed partial class KeyFile(string path)
{
    public const string KeyPrefix = "rf_";

    public bool Exists => File.Exists(path);

    /// <summary>A key is 256 random bits, so a fast hash is as strong as a slow one.</summary>
    public static string Hash(string key) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key)));

    public IReadOnlyList<KeyRecord> Read()
    {
        if (!Exists)
            return [];
        var records = new List<KeyRecord>();
        foreach (var (index, line) in File.ReadAllLines(path).Index())
        {
            var words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length == 0 || words[0].StartsWith('#'))
                continue;
            if (words is not [var id, var tenant, { Length: 64 } hash, var created])
                throw new SettingsException($"{path}:{index + 1}: expected an id, a tenant, a SHA-256 and a date.");
            records.Add(new KeyRecord(id, tenant, hash, created));
        }

        return records;
    }

    public (KeyRecord Record, string Key) Create(string tenant, DateTimeOffset now)
    {
        if (!TenantName().IsMatch(tenant))
            throw new SettingsException("A tenant's name is 1 to 64 letters, digits, dots, hyphens or underscores.");
        var id = RandomNumberGenerator.GetHexString(12, lowercase: true);
        var key = $"{KeyPrefix}{id}_{Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32))}";
        var record = new KeyRecord(id, tenant, Hash(key), now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));
        using var guard = Lock();
        Write([.. Read(), record]);
        return (record, key);
    }

    /// <summary>The file stays even when its last key goes, so that the server stays closed.</summary>
    public bool Revoke(string id)
    {
        if (!Exists)
            return false;
        using var guard = Lock();
        var records = Read();
        if (records.All(record => record.Id != id))
            return false;
        Write(records.Where(record => record.Id != id));
        return true;
    }

    private void Write(IEnumerable<KeyRecord> records)
    {
        var draft = path + ".new";
        var lines = records.Select(record => $"{record.Id} {record.Tenant} {record.Sha256} {record.Created}\n");
        using (var file = File.Create(draft))
        {
            file.Write(Encoding.UTF8.GetBytes("# id tenant sha256 created\n" + string.Concat(lines)));
            file.Flush(flushToDisk: true);
        }

        if (Exists && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
        File.Move(draft, path, overwrite: true);
    }

    // Without it, a key made at the same moment could bring a revoked one back.
    private FileStream Lock()
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return new FileStream(path + ".lock", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (attempt < 200)
            {
                Thread.Sleep(25);
            }
        }
    }

    [GeneratedRegex(@"\A[\p{L}\p{Nd}._-]{1,64}\z")]
    private static partial Regex TenantName();
}
