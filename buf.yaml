# .ci/lint copies the two option files that the protos import out of their NuGet packages, so that buf works offline.
version: v2
modules:
  - path: protos
  - path: artifacts/proto-imports
    lint:
      ignore: [artifacts/proto-imports]
lint:
  use: [STANDARD, COMMENTS]
  except:
    # A call returns the resource itself (Job, MemberResult), and the five services share their requests.
    - RPC_REQUEST_RESPONSE_UNIQUE
    - RPC_REQUEST_STANDARD_NAME
    - RPC_RESPONSE_STANDARD_NAME
breaking:
  use: [FILE]
