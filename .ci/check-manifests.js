// Validates Kubernetes manifests on standard input against the API schemas, KEDA's included.
import { readFileSync } from "node:fs";
import { parseAllDocuments } from "yaml";

const manifests = parseAllDocuments(readFileSync(0, "utf8")).map((document) => document.toJS());
if (manifests.length === 0) throw new Error("There are no manifests on standard input.");
for (const manifest of manifests) {
  const library = manifest.apiVersion.startsWith("keda.sh/") ? "@kubernetes-models/keda" : "kubernetes-models";
  const models = await import(`${library}/${manifest.apiVersion}/${manifest.kind}`);
  try {
    new models[manifest.kind](manifest).validate();
  } catch (error) {
    console.error(`${manifest.kind} ${manifest.metadata.name}: ${error.message}`);
    process.exitCode = 1;
  }
}
