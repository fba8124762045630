using System.Text;

namespace Reinforce.Cli;

/// <summary>Where the tool writes.</summary>
internal sealed class Terminal(Stream output, TextWriter error)
{
    private const int BarWidth = 30;
    private bool barIsShown;

    /// <summary>Standard output as bytes, for JSON.</summary>
    public Stream Bytes => output;

    public TextWriter Output { get; } = new StreamWriter(output, new UTF8Encoding(false));

    public TextWriter Error => error;

    public bool Colours { get; private init; }

    private bool Animates { get; init; }

    public static Terminal OfProcess()
    {
        var capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Terminal(Console.OpenStandardOutput(), Console.Error)
        {
            Colours = capable && !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            Animates = capable && !Console.IsErrorRedirected,
        };
    }

    /// <summary>A user's text must not move the cursor, recolour a verdict or turn a line round.</summary>
    public static string Plain(string text) => string.Concat(text.Select(letter => Steers(letter) ? ' ' : letter));

    public void Complain(string message) => error.WriteLine($"error: {Plain(message)}");

    public void ShowProgress(string label, int done, int total)
    {
        if (!Animates)
            return;
        var filled = total == 0 ? 0 : (int)((long)BarWidth * done / total);
        error.Write($"\r\e[K{new string('█', filled)}{new string('░', BarWidth - filled)} {done}/{total} {label}");
        barIsShown = true;
    }

    public void ClearProgress()
    {
        if (barIsShown)
            error.Write("\r\e[K");
        barIsShown = false;
    }

    private static bool Steers(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
