using Reinforce.Interchange.Import;
using Reinforce.Interchange.Step;
using static Reinforce.Interchange.Ifc.IfcPlacements;

namespace Reinforce.Interchange.Ifc;

/// <summary>An outline with its voids.</summary>
internal sealed record Profile(List<Vector> Outline, List<List<Vector>> Holes, bool IsRound = false)
{
    public Profile In(Frame frame) =>
        new(Outline.ConvertAll(frame.Point), Holes.ConvertAll(hole => hole.ConvertAll(frame.Point)), IsRound);
}

/// <summary>Profiles as polygons in their own plane. Fillets of rolled shapes are left out.</summary>
internal sealed class IfcProfiles(IfcCurves curves)
{
    public static List<Vector> Box(double width, double height) =>
        Mirrored((width / 2, -height / 2), (width / 2, height / 2));

    public Profile Of(StepRecord profile, int depth = 0)
    {
        Descend(profile, depth);
        if (profile.Type is "IFCARBITRARYCLOSEDPROFILEDEF" or "IFCARBITRARYPROFILEDEFWITHVOIDS")
        {
            var (outline, holes) = (profile.Record(2), profile.Records(3).Select(hole => curves.Points(hole)).ToList());
            return new Profile(curves.Points(outline), holes, outline.Type == "IFCCIRCLE" && holes.Count == 0);
        }

        return profile.Type == "IFCDERIVEDPROFILEDEF"
            ? Of(profile.Record(2), depth + 1).In(Operator(profile.Record(3)))
            : Parametric(profile).In(Axes(profile.Optional(2)));
    }

    private static Profile Parametric(StepRecord profile)
    {
        double N(int index) => profile.Number(index);
        switch (profile.Type)
        {
            case "IFCRECTANGLEPROFILEDEF":
                return new(Box(N(3), N(4)), []);
            case "IFCRECTANGLEHOLLOWPROFILEDEF":
                return new(Box(N(3), N(4)), [Box(N(3) - 2 * N(5), N(4) - 2 * N(5))]);
            case "IFCCIRCLEPROFILEDEF":
                return new(IfcCurves.Circle(N(3)), [], IsRound: true);
            case "IFCCIRCLEHOLLOWPROFILEDEF":
                return new(IfcCurves.Circle(N(3)), [IfcCurves.Circle(N(3) - N(4))]);
            case "IFCTSHAPEPROFILEDEF" when (N(3) / 2, N(4) / 2, N(5) / 2, N(6)) is var (h, b, web, flange):
                return new(Mirrored((web, -h), (web, h - flange), (b, h - flange), (b, h)), []);
            case "IFCISHAPEPROFILEDEF" when (N(3) / 2, N(4) / 2, N(5) / 2, N(6)) is var (b, h, web, flange):
                return new(
                    Mirrored((b, -h), (b, flange - h), (web, flange - h), (web, h - flange), (b, h - flange), (b, h)),
                    []);
            case "IFCLSHAPEPROFILEDEF" when (N(3) / 2, profile.Number(4, N(3)) / 2, N(5)) is var (h, b, t):
                return new(Chain((-b, -h), (b, -h), (b, t - h), (t - b, t - h), (t - b, h), (-b, h)), []);
            case "IFCUSHAPEPROFILEDEF" when (N(3) / 2, N(4) / 2, N(5), N(6)) is var (h, b, web, t):
                return new(
                    Chain(
                        (-b, -h),
                        (b, -h),
                        (b, t - h),
                        (web - b, t - h),
                        (web - b, h - t),
                        (b, h - t),
                        (b, h),
                        (-b, h)),
                    []);
            default:
                throw profile.NotRead();
        }
    }

    private static List<Vector> Chain(params (double X, double Y)[] points) =>
        [.. points.Select(p => new Vector(p.X, p.Y, 0))];

    private static List<Vector> Mirrored(params (double X, double Y)[] right) =>
        Chain([.. right, .. Enumerable.Reverse(right).Select(p => (-p.X, p.Y))]);
}
