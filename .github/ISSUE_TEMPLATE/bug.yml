name: Bug report
description: A wrong result, a needless compile, or a failure of update-package itself.
body:
  - type: textarea
    id: what
    attributes:
      label: What happened?
      description: Name the edit since the last good build, the JDK and any Maven version. Does a run with verify find a difference?
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The report file
      description: Attach the file that the report output names, or that --report writes. It lists the names of your sources.
    validations:
      required: true
