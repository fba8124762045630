// Runs a job and prints each member's verdict. It is built from protos/ alone.
//   reinforce serve
//   npm install && node client.js localhost:8081
// A server that asks for a key gets the one in REINFORCE_API_KEY.
import { randomUUID } from "node:crypto";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import grpc from "@grpc/grpc-js";
import loader from "@grpc/proto-loader";
import protobuf from "protobufjs";

const root = new protobuf.Root();
// The other imports only declare options (ranges, REST routes), which a client can do without.
root.resolvePath = (_, file) =>
  file.startsWith("reinforce/") ? fileURLToPath(new URL(`../../protos/${file}`, import.meta.url)) : null;
root.loadSync(["reinforce/v1/jobs.proto"], { keepCase: true });
const { JobService } = grpc.loadPackageDefinition(loader.fromJSON(root.toJSON(), { enums: String })).reinforce.v1;

const jobs = new JobService(process.argv[2] ?? "localhost:8081", grpc.credentials.createInsecure());
const headers = new grpc.Metadata();
if (process.env.REINFORCE_API_KEY) headers.set("authorization", `Bearer ${process.env.REINFORCE_API_KEY}`);
const call = (method, request) => promisify(jobs[method]).call(jobs, request, headers);

const beam = (id, moment_y_knm) => ({
  id,
  section: {
    regions: [
      {
        rectangle: { width_mm: 300, height_mm: 700 },
        concrete: {
          parabola_rectangle: { strength_mpa: 17, peak_strain: 0.002, ultimate_strain: 0.0035, exponent: 2 },
        },
      },
    ],
    bars: [
      { y_mm: 0, z_mm: -286, area_mm2: 3054, steel: { yield_mpa: 363.6, modulus_mpa: 210000, ultimate_strain: 0.025 } },
    ],
    actions: [{ name: "ULS", moment_y_knm }],
  },
});
const project = { format: "reinforce/v1", name: "Two beams", members: [beam("B-1", 450), beam("B-2", 700)] };

let job = await call("createJob", { request_id: randomUUID(), project });
for await (job of jobs.watchJob({ id: job.id }, headers)) console.error(job.state, job.stage);
if (job.state !== "JOB_STATE_SUCCEEDED") throw new Error(job.error ?? job.state);

let page_token;
do {
  const page = await call("listResults", { id: job.id, page_token });
  for (const member of page.members) console.log(member.id, member.verdict, member.utilisation?.toFixed(2));
  page_token = page.next_page_token;
} while (page_token);
jobs.close();
