repos:
  - repo: local
    hooks:
      - id: keelson
        name: keelson
        entry: npx keelson check
        language: system
