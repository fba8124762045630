namespace Reinforce.Sections;

/// <summary>A point of a cross-section in mm: y to the right, z up.</summary>
public readonly record struct Point(double Y, double Z);
