namespace Reinforce.Concrete.Shells;

/// <summary>A steel-fibre shell: its peak stresses against the strengths of its own fibre concrete.</summary>
internal sealed class ShellKind : MemberKind<Shell>
{
    protected override void Check(Book book, Member member, Shell message, Techniques techniques)
    {
        book.Check("concrete.steel-fibre-shell-check", Stage.Existing, sheet =>
        {
            sheet.Need(message.HasTensionMpa, "tension_mpa");
            sheet.Need(message.HasCompressionMpa, "compression_mpa");
            sheet.Need(message.HasDesignTensileStrengthMpa, "design_tensile_strength_mpa");
            sheet.Need(message.HasDesignStrengthMpa, "design_strength_mpa");
            var tension = sheet.Given("σ_t", Unit.MPa, message.TensionMpa);
            var compression = sheet.Given("σ_c", Unit.MPa, message.CompressionMpa);
            var tensile = sheet.Given("R_fbt", Unit.MPa, message.DesignTensileStrengthMpa);
            var compressive = sheet.Given("R_fb", Unit.MPa, message.DesignStrengthMpa);
            sheet.Warn("concrete.research");
            sheet.Verify("concrete.shell-tension", Unit.MPa, tension, tensile);
            sheet.Verify("concrete.shell-compression", Unit.MPa, compression, compressive);
            sheet.Value("tension_utilisation", Unit.Ratio, tension / tensile);
            sheet.Value("compression_utilisation", Unit.Ratio, compression / compressive);
            if (!message.HasFibreVolumePercent)
                return;

            var content = sheet.Given("μ_f", Unit.Percent, message.FibreVolumePercent);
            sheet.AtLeast("concrete.fibre-content", Unit.Percent, content, 0.5);
            if (message.HasConcreteVolumeM3)
            {
                var volume = sheet.Given("V", Unit.M3.AsShown(), message.ConcreteVolumeM3);
                sheet.Step(
                    "m_f",
                    Unit.Kg,
                    Statics,
                    Constants.SteelDensityKgPerM3 * content / 100 * volume,
                    "fibre_mass");
            }
        });
        book.NotChecked("concrete.shell-stability", "common.no-method");
    }
}
