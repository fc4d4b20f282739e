# Save this as .gitlab-ci.yml in a kit from "fsagrade pack --for students".
check:
  image: debian:stable-slim
  script:
    - gzip -dc .fsagrade/fsagrade.gz > /tmp/fsagrade
    - chmod +x /tmp/fsagrade
    - /tmp/fsagrade check --format junit > .report.xml || true
    - /tmp/fsagrade check
  artifacts:
    when: always
    reports:
      junit: .report.xml
