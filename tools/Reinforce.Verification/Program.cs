using System.Globalization;
using Reinforce.Verification.Experiments;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is not ["experiments", var folder])
{
    Console.Error.WriteLine("experiments FOLDER   compares the methods with the test databases in FOLDER");
    return 2;
}

try
{
    Console.WriteLine(Comparison.Header);
    foreach (var comparison in FrpFlexureTests.Compare(folder).Concat(FrpShearTests.Compare(folder)))
        Console.WriteLine(comparison);
    Console.WriteLine();
    Console.WriteLine(FrpFlexureTests.PlateEnds(folder));
    return 0;
}
catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
