// Holds the IFC reader and writer against web-ifc: the sizes of each element, and the results written back.
// Usage: node check-ifc.js REINFORCE MODEL.ifc...
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import * as WebIfc from "web-ifc";

const [tool, ...models] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "reinforce-ifc-"));
const api = new WebIfc.IfcAPI();
await api.Init();
const run = (...args) => JSON.parse(execFileSync(tool, [...args, "--json"], { maxBuffer: 1 << 28, stdio: "pipe" }));
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const faults = [];

// The sizes of an element's mesh across each of its faces, in mm.
function sizesAcrossFaces(model, id) {
  const [points, normals] = [[], new Map()];
  const parts = api.GetFlatMesh(model, id).geometries;
  for (let i = 0; i < parts.size(); i++) {
    const { geometryExpressID, flatTransformation: m } = parts.get(i);
    const geometry = api.GetGeometry(model, geometryExpressID);
    const data = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const turn = (at) => [0, 1, 2].map((row) => dot([m[row], m[row + 4], m[row + 8]], data.slice(at, at + 3)));
    for (let at = 0; at < data.length; at += 6) {
      points.push(turn(at).map((value, row) => 1000 * (value + m[row + 12])));
      const normal = turn(at + 3).map((value, _, all) => value / Math.hypot(...all));
      normals.set(normal.map((value) => value.toFixed(4)).join(), normal);
    }
  }
  return [...normals.values()].map((normal) => {
    const along = points.map((point) => dot(point, normal));
    return Math.max(...along) - Math.min(...along);
  });
}

for (const path of models) {
  const result = run("check", path, "--out", folder, "--lang", "ru");
  const model = api.OpenModel(readFileSync(join(folder, basename(path, ".ifc") + ".checked.ifc")));
  let compared = 0;
  for (const element of run("import", path, "--out", join(folder, "project.json")).elements) {
    // An analysis member has no mesh, and a clipped one is measured before the cut.
    if (element.type.startsWith("IfcStructural") || element.notes?.some((note) => note.includes("clipped"))) continue;
    const theirs = sizesAcrossFaces(model, api.GetExpressIdFromGuid(model, element.global_id));
    for (const ours of [element.width_mm, element.height_mm, element.length_mm].filter(Boolean)) {
      compared++;
      if (!theirs.some((size) => Math.abs(size - ours) <= 1)) faults.push(`${element.global_id}: ${ours} mm is not in the mesh`);
    }
  }

  const written = new Map();
  for (const id of api.GetLineIDsWithType(model, WebIfc.IFCRELDEFINESBYPROPERTIES)) {
    const link = api.GetLine(model, id);
    const set = api.GetLine(model, link.RelatingPropertyDefinition.value, true);
    if (set.Name?.value !== "Reinforce_Result") continue;
    const properties = Object.fromEntries(set.HasProperties.map((each) => [each.Name.value, each.NominalValue.value]));
    written.set(api.GetLine(model, link.RelatedObjects[0].value).GlobalId.value, properties);
  }
  for (const member of result.members) {
    const { Member, Verdict, GoverningCheck } = written.get(member.global_id) ?? {};
    const isRussian = !member.governing_check || /^[А-Я][а-я]+/.test(GoverningCheck);
    if (Member !== member.id || `VERDICT_${Verdict}` !== member.verdict || !isRussian) faults.push(`${member.id} does not read back`);
  }
  console.log(`${basename(path)}: ${compared} sizes compared, ${written.size} property sets read back`);
  api.CloseModel(model);
}

rmSync(folder, { recursive: true });
faults.forEach((fault) => console.error(fault));
process.exit(faults.length > 0 ? 1 : 0);
