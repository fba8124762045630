using System.Globalization;
using Reinforce.Interchange.Import;
using Reinforce.Interchange.Step;
using Reinforce.V1;

namespace Reinforce.Interchange.Ifc;

/// <summary>
/// Gives modelled bars to the beams and columns that they lie in. Bars that stop short are left out and the widest
/// spacing of stirrups is taken, so that the one section described is nowhere stronger than the model.
/// </summary>
internal static class IfcBars
{
    private const double Cell = 3000;

    /// <returns>The number of bars in the file.</returns>
    public static int Assign(StepFile file, IfcBodies bodies, List<Element> elements)
    {
        var records = file.Entries.Where(entry => entry.Type == "IFCREINFORCINGBAR").ToList();
        if (records.Count == 0)
            return 0;
        var hosts = elements.Where(element => element is { Axes: not null, IsSkipped: false, Summary.LengthMm: < 1e5 })
            .SelectMany(element => CellsOf(element).Select(cell => (cell, element)))
            .ToLookup(pair => pair.cell, pair => pair.element);
        var placed =
            from entry in records
            from bar in Paths(file, entry, bodies)
            from host in bar.Points.Zip(bar.Points.Skip(1), (a, b) => 0.5 * (a + b)).Select(CellOf).Distinct()
                .SelectMany(cell => hosts[cell]).Distinct()
            select (Host: host, Bar: new Path(bar.Diameter, bar.Points.ConvertAll(point => Local(host, point))));
        foreach (var host in placed.GroupBy(pair => pair.Host, pair => pair.Bar))
            Describe(host.Key, [.. host]);
        return records.Count;
    }

    private static (long, long, long) CellOf(Vector p) =>
        ((long)Math.Floor(p.X / Cell), (long)Math.Floor(p.Y / Cell), (long)Math.Floor(p.Z / Cell));

    private static IEnumerable<(long, long, long)> CellsOf(Element element)
    {
        int[] around = [-1, 0, 1];
        return (
            from step in Enumerable.Range(0, (int)(element.Summary.LengthMm / Cell) + 2)
            let cell = CellOf(element.Axes!.Value.Point(new Vector(step * Cell, 0, 0)))
            from x in around
            from y in around
            from z in around
            select (cell.Item1 + x, cell.Item2 + y, cell.Item3 + z)).Distinct();
    }

    private static Vector Local(Element host, Vector point) =>
        host.Axes!.Value is var axes && point - axes.Origin is var d
            ? new(d.Dot(axes.X), d.Dot(axes.Y), d.Dot(axes.Z))
            : default;

    // A bar that cannot be read only leaves its member with less steel.
    private static List<Path> Paths(StepFile file, StepEntry entry, IfcBodies bodies)
    {
        try
        {
            return
            [
                .. from solid in bodies.Items(file.Read(entry))
                   where solid.Item.Type.StartsWith("IFCSWEPTDISKSOLID", StringComparison.Ordinal)
                   select new Path(
                       Outlines.Round(2 * solid.Item.Number(1) * solid.Frame.X.Length),
                       bodies.Curves.Points(solid.Item.Record(0)).ConvertAll(solid.Frame.Point)),
            ];
        }
        catch (UnreadableException)
        {
            return [];
        }
    }

    private static void Describe(Element host, List<Path> bars)
    {
        var (b, h, length) = (host.Summary.WidthMm, host.Summary.HeightMm, host.Summary.LengthMm);
        bool IsInside(Vector p) => Math.Abs(p.Y) < b / 2 && Math.Abs(p.Z) < h / 2;
        var rows =
            from bar in bars
            let run = bar
                .Points.Zip(bar.Points.Skip(1))
                .FirstOrDefault(segment =>
                    Math.Min(segment.First.X, segment.Second.X) <= 0.1 * length
                    && Math.Max(segment.First.X, segment.Second.X) >= 0.9 * length
                    && Math.Abs(segment.First.Z - segment.Second.Z) < 10
                    && IsInside(segment.First)
                    && IsInside(segment.Second))
            where run != default
            group (bar.Diameter, run.First.Y) by Math.Round(run.First.Z) into row
            where Math.Abs(row.Key) > h / 6
            orderby Math.Abs(row.Key) descending
            select row;
        foreach (var row in rows)
        {
            // A bar that was exported twice counts once.
            var groups = row.DistinctBy(bar => Math.Round(bar.Y))
                .CountBy(bar => bar.Diameter)
                .OrderByDescending(group => group.Key);
            var layer = new BarLayer
            {
                Bars = string.Join('+', groups.Select(group => Bars(group.Value, group.Key))),
                AxisDistanceMm = Outlines.Round(h / 2 - Math.Abs(row.Key)),
            };
            (row.Key < 0 ? host.BottomBars : host.TopBars).Add(layer);
            host.Note("its bars are those of the model that run its whole length");
        }

        var links = bars.FindAll(bar => bar.Points.TrueForAll(p => IsInside(p) && p.X >= 0 && p.X <= length) &&
            Outlines.Size(bar.Points, Vector.East) < h / 4 && Outlines.Size(bar.Points, Vector.Up) > 0.6 * h &&
            Outlines.Size(bar.Points, Vector.North) > 4 * bar.Diameter);
        if (links.Count < 2)
            return;
        List<double> stations = [0, .. links.Select(link => link.Points[0].X).Order(), length];
        host.Stirrups = new Stirrups
        {
            Legs = Bars(2, links.Min(link => link.Diameter)),
            SpacingMm = Outlines.Round(stations.Zip(stations.Skip(1), (a, next) => next - a).Max()),
        };
        host.Note("its stirrups are two legs of the model's thinnest, at their widest spacing");
    }

    private static string Bars(int count, double diameter) =>
        string.Create(CultureInfo.InvariantCulture, $"{count}d{diameter}");

    private sealed record Path(double Diameter, List<Vector> Points);
}
