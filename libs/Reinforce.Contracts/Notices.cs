using System.Globalization;
using Reinforce.V1;

namespace Reinforce.Contracts;

/// <summary>An argument of a notice that costs no allocation until the notice is made.</summary>
public readonly struct Arg
{
    private readonly double number;
    private readonly string? text;
    private readonly bool isKey;

    private Arg(double number, string? text, bool isKey) =>
        (this.number, this.text, this.isKey) = (number, text, isKey);

    public static implicit operator Arg(double number) => new(number, null, false);

    public static implicit operator Arg(string text) => new(0, text, false);

    /// <summary>Another text, which is translated with the notice.</summary>
    public static Arg Key(string key) => new(0, key, true);

    internal Argument ToMessage() => text switch
    {
        null when double.IsFinite(number) => new Argument { Number = number },
        null => new Argument { Text = number.ToString(CultureInfo.InvariantCulture) },
        _ when isKey => new Argument { Key = text },
        _ => new Argument { Text = text },
    };
}

public static class Notices
{
    public static Notice Create(NoticeKind kind, string key, params ReadOnlySpan<Arg> arguments)
    {
        var notice = new Notice { Kind = kind, Key = key };
        foreach (var argument in arguments)
            notice.Arguments.Add(argument.ToMessage());
        notice.Text = Texts.Format(notice);
        return notice;
    }

    /// <summary>A notice about one input field.</summary>
    public static Notice About(string field, NoticeKind kind, string key, params ReadOnlySpan<Arg> arguments)
    {
        var notice = Create(kind, key, arguments);
        notice.Field = field;
        return notice;
    }
}
