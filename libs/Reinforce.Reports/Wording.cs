using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using Reinforce.Reports.Model;

namespace Reinforce.Reports;

/// <summary>Texts, numbers, units and citations in one language.</summary>
internal sealed partial class Wording(Language language)
{
    private static readonly Lazy<Text[]> Units = new(() => Glossary("unit."));
    private static readonly Lazy<Text[]> Sources = new(() => Glossary("citation."));

    private readonly ConcurrentDictionary<string, string> units = [];
    private readonly ConcurrentDictionary<string, string> citations = [];

    public Language Language => language;

    public string Code => language switch { Language.Russian => "ru", Language.Ukrainian => "uk", _ => "en" };

    public string this[string key] => Texts.Get(key, language);

    public string this[Notice? notice] => notice is null ? "" : Texts.Format(notice, language);

    public string Say(string key, params ReadOnlySpan<Arg> arguments) => Texts.Format(key, language, arguments);

    public string Join(IEnumerable<Notice> notices, string separator = " ") =>
        string.Join(separator, notices.Select(notice => this[notice]));

    /// <summary>The title of a name from the protos, or the name itself where a newer service brought it.</summary>
    public string Named(string area, string name) =>
        Texts.All.GetValueOrDefault($"{area}.{name.Replace('_', '-')}")?.In(language) ?? name.Replace('_', ' ');

    public string Technique(string names) =>
        string.Join(" + ", names.Split('+').Select(name => Named("technique", name)));

    public string Unit(string unit) => Translate(unit, units, Units);

    public string Citation(string citation) => Translate(citation, citations, Sources);

    /// <summary>The unit as it follows a number.</summary>
    public string After(string unit) => unit is "" or "°" ? unit : "\u00A0" + Unit(unit);

    public string Decimal(string digits) => (language == Language.English ? digits : digits.Replace('.', ','))
        .Replace('-', '−');

    public string Number(double value, int digits = 4)
    {
        if (Digits.Plain(value, digits).Split('e') is not [var mantissa, var exponent])
            return Decimal(Digits.Plain(value, digits));
        return $"{Decimal(mantissa)}·10{string.Concat(exponent.Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']))}";
    }

    /// <summary>How many digits it takes to show that a value differs from its limit.</summary>
    public static int DigitsToTell(double value, double limit)
    {
        var digits = 4;
        while (digits < 15 && value != limit && Digits.Plain(value, digits) == Digits.Plain(limit, digits))
            digits++;
        return digits;
    }

    public Figure Utilisation(double value)
    {
        var shown = value > 1 ? Math.Max(value, 1.01) : value;
        var text = shown < 1e4 ? Decimal(shown.ToString("0.00", CultureInfo.InvariantCulture)) : Number(shown, 2);
        return new Figure(text, value, Measure.Utilisation) { Tone = value > 1 ? Tone.Fail : Tone.Plain };
    }

    public Figure Amount(double value) => new(Number(value, 3), value, Measure.Amount);

    public Figure Money(double value) =>
        new(Decimal(value.ToString(value < 10 ? "0.##" : "#,0", CultureInfo.InvariantCulture).Replace(',', '\u00A0')),
            value, Measure.Amount);

    public Figure Count(int value) => new(Number(value), value, Measure.Plain);

    public Words Verdict(Verdict verdict) => verdict switch
    {
        V1.Verdict.Unspecified => new(""),
        V1.Verdict.Pass => new(this["report.verdict-pass"], Tone.Pass),
        V1.Verdict.Fail => new(this["report.verdict-fail"], Tone.Fail),
        V1.Verdict.Incomplete => new(this["report.verdict-incomplete"], Tone.Open),
        V1.Verdict.OutOfScope => new(this["report.verdict-out-of-scope"], Tone.Open),
        V1.Verdict.Invalid => new(this["report.verdict-invalid"], Tone.Open),
        _ => new(this["report.verdict-error"], Tone.Open),
    };

    public string Stage(Stage stage) => stage switch
    {
        V1.Stage.Existing => this["report.stage-existing"],
        V1.Stage.Before => this["report.stage-before"],
        V1.Stage.Works => this["report.stage-works"],
        V1.Stage.Strengthened => this["report.stage-strengthened"],
        V1.Stage.Information => this["report.stage-information"],
        _ => "",
    };

    /// <summary>The longest first, so that a phrase is found before its words.</summary>
    private static Text[] Glossary(string prefix) =>
    [
        .. Texts.All.Where(entry => entry.Key.StartsWith(prefix, StringComparison.Ordinal))
            .Select(entry => entry.Value)
            .OrderByDescending(text => text.English.Length),
    ];

    private string Translate(string english, ConcurrentDictionary<string, string> known, Lazy<Text[]> glossary)
    {
        if (language == Language.English || english.Length == 0)
            return english;
        if (known.TryGetValue(english, out var translated))
            return translated;

        (translated, var done) = ("", 0);
        foreach (var word in Word().EnumerateMatches(english))
        {
            var at = word.Index;
            if (at >= done && Array.Find(glossary.Value, text => StandsAt(english, at, text.English)) is { } found)
                (translated, done) = (translated + english[done..at] + found.In(language), at + found.English.Length);
        }

        return known[english] = translated + english[done..];
    }

    private static bool StandsAt(string text, int at, string phrase) =>
        text.AsSpan(at).StartsWith(phrase) && !char.IsAsciiLetterOrDigit(text.ElementAtOrDefault(at + phrase.Length));

    [GeneratedRegex("[A-Za-zµμ]+")]
    private static partial Regex Word();
}
