using System.Text.RegularExpressions;
using Google.Protobuf.Collections;
using Reinforce.Contracts;
using Reinforce.Interchange.Import;
using Reinforce.V1;

namespace Reinforce.Interchange.Tables;

/// <summary>
/// A table of forces from an analysis program, read by the project's statement of its columns, units and signs.
/// </summary>
internal sealed partial class MappedForces
{
    private const double Gravity = 9.80665;

    private readonly Table table;
    private readonly ForceTable mapping;
    private readonly Reading[] readings;
    private readonly HashSet<(Draft, double, double, double, double)> seen = [];

    public MappedForces(Table table, ForceTable mapping)
    {
        (this.table, this.mapping) = (table, mapping);
        table.Summary.Content = "forces";
        var force = mapping.ForceUnit switch
        {
            ForceUnit.Kn => 1,
            ForceUnit.Tf => Gravity,
            ForceUnit.N => 1e-3,
            ForceUnit.Kgf => Gravity / 1e3,
            _ => 0,
        };
        var moment = mapping.MomentUnit switch
        {
            MomentUnit.Knm => 1,
            MomentUnit.Tfm => Gravity,
            MomentUnit.Nm => 1e-3,
            MomentUnit.Nmm => 1e-6,
            MomentUnit.Kgfm => Gravity / 1e3,
            _ => 0,
        };
        readings =
        [
            Read("axial", mapping.Axial, force, Positive.Compression, Positive.Tension),
            Read("moment_y", mapping.MomentY, moment, Positive.CompressesTop, Positive.CompressesBottom),
            Read("moment_z", mapping.MomentZ, moment, Positive.CompressesRight, Positive.CompressesLeft),
            Read("shear", mapping.Shear, force, Positive.Unspecified, Positive.Unspecified),
        ];
    }

    public Table Table => table;

    /// <summary>Why a row is not a design combination, or null.</summary>
    public Func<GridRow, string?> Objection { get; init; } = _ => null;

    /// <summary>Where a row names its member.</summary>
    public Func<GridRow, string>? MemberOf { get; init; }

    public static MappedForces? Find(Grid grid, ForceTable mapping)
    {
        string?[] all =
        [
            mapping.MemberColumn, mapping.StoreyColumn, .. mapping.NameColumns,
            mapping.Axial?.Column, mapping.MomentY?.Column, mapping.MomentZ?.Column, mapping.Shear?.Column,
        ];
        var needed = all.OfType<string>().Where(heading => heading.Length > 0).Select(Table.Fold).ToList();
        return
            mapping.MemberColumn.Length > 0
            && Table.Find(grid, headings => headings.IsSupersetOf(needed)) is { } table
            ? new MappedForces(table, mapping)
            : null;
    }

    public void Apply(GridRow row, Roster roster)
    {
        var mark = MemberOf?.Invoke(row) ?? table.Text(row, mapping.MemberColumn);
        if (mark.Length == 0 && row == table.Rows[0] && IsUnits(row))
        {
            table.LeaveOut(row, "it gives the units");
            return;
        }

        // Some programs name a member on its first row only. Passing over the rest would lose forces.
        if (mark.Length == 0 && readings.Any(reading => Table.Cell(row, reading.Column) is not null))
        {
            throw table.Fault(
                row,
                table.Column(mapping.MemberColumn),
                "the row has forces but names no member; fill the column down");
        }

        var names = mapping.NameColumns.Select(column => table.Text(row, column)).ToList();
        var drafts = roster.Find("", mark, table.Text(row, mapping.StoreyColumn));
        if (drafts.Count > 1)
        {
            throw table.Fault(
                row,
                table.Column(mapping.MemberColumn),
                $"{drafts.Count} members have this mark; give storey_column");
        }

        var draft = drafts.FirstOrDefault();
        var actions = draft?.Member?.KindMessage() is { } kind
            ? kind.Descriptor.FindFieldByName("actions")?.Accessor.GetValue(kind)
            : null;
        var up = mapping.Saf ? draft?.Element?.ForcesUp ?? 0 : 1;
        var objection = Objection(row)
            ?? (
                mapping.Combinations.Count > 0
                && !mapping.Combinations.Any(pattern => Roster.Matches(pattern, names.FirstOrDefault("")))
                    ? "its combination is not among those asked for"
                : draft is null ? "it matches no member"
                : draft.Member is null ? "its element was skipped"
                : actions is null ? "its member takes no forces"
                : up == 0 ? "its member's axes are turned against the section's"
                : null);
        if (objection is not null || actions is not RepeatedField<Combination> list)
        {
            table.LeaveOut(row, objection ?? "its member takes no forces");
            return;
        }

        var load = Forces(row, up);
        load.Name =
            string.Join(" / ", names.Where(name => name.Length > 0)) is var name && name.Length > 200
                ? name[..200]
                : name;
        if (seen.Add((draft!, load.AxialCompressionKn, load.MomentYKnm, load.MomentZKnm, load.ShearKn)))
            draft!.Replacing(list).Add(load);
    }

    /// <param name="up">-1 if the forces' axes are turned half a turn about the member.</param>
    private Combination Forces(GridRow row, int up)
    {
        var load = new Combination();
        foreach (var (i, reading) in readings.Index().Where(each => each.Item.Column >= 0))
        {
            var given = table.Number(row, reading.Column);
            var value =
                Math.Abs(given) <= reading.Negligible
                    ? 0
                    : Math.Round(given * reading.Factor * (i is 1 or 2 ? up : 1), 6) + 0.0;
            _ = i switch
            {
                0 => load.AxialCompressionKn = value,
                1 => load.MomentYKnm = value,
                2 => load.MomentZKnm = value,
                _ => load.ShearKn = value,
            };
        }

        return load;
    }

    /// <summary>A row of units under the header must agree with the mapping.</summary>
    private bool IsUnits(GridRow row)
    {
        var given = readings.Where(reading => reading.Column >= 0).ToList();
        if (
            !given.TrueForAll(reading =>
                Table.Cell(row, reading.Column) is string text
                && char.IsLetter(text.TrimStart('(', '[').FirstOrDefault())))
        {
            return false;
        }

        foreach (var reading in given)
        {
            var unit = Table.Text(row, reading.Column);
            double? factor = NotLetters().Replace(unit.ToLowerInvariant(), "") switch
            {
                "kn" or "knm" or "кн" or "кнм" => 1,
                "t" or "tf" or "tonf" or "tm" or "tfm" or "tonfm" or "т" or "тс" or "тм" or "тсм" => Gravity,
                "n" or "nm" or "н" or "нм" => 1e-3,
                "nmm" or "нмм" => 1e-6,
                "kgf" or "kgfm" or "кгс" or "кгсм" => Gravity / 1e3,
                _ => null,
            };
            if (factor != Math.Abs(reading.Factor))
            {
                throw table.Fault(
                    row,
                    reading.Column,
                    $"the table's unit {Spelling.Quote(unit)} is not the one in force_tables");
            }
        }

        return true;
    }

    private Reading Read(string name, ForceColumn? column, double unit, Positive same, Positive opposite)
    {
        if (column is null)
            return new Reading(-1, 0, 0);
        InputException Unstated(string what) =>
            InputException.At(table.Grid.Name, 0, $"force_tables must give {what}; it is not guessed");
        if (unit == 0)
            throw Unstated(name.StartsWith('m') ? "moment_unit" : "force_unit");
        if (same != Positive.Unspecified && column.Positive != same && column.Positive != opposite)
        {
            var words = new EnumWords(ForceColumn.Descriptor.FindFieldByName("positive").EnumType);
            throw Unstated($"{name}.positive as {words.ShortName((int)same)} or {words.ShortName((int)opposite)}");
        }

        var index = table.Column(column.Column) is >= 0 and var found ? found : throw Unstated($"{name}.column");
        if (table.Headings.Count(heading => Table.Fold(heading) == Table.Fold(column.Column)) > 1)
        {
            throw table.Fault(
                table.Header,
                index,
                "the column is given twice; put each section's forces in rows of their own");
        }

        return new Reading(
            index,
            same == Positive.Unspecified || column.Positive == same ? unit : -unit,
            column.Negligible);
    }

    [GeneratedRegex(@"\P{L}")]
    private static partial Regex NotLetters();

    private sealed record Reading(int Column, double Factor, double Negligible);
}
