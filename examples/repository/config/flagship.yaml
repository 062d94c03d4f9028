# yaml-language-server: $schema=../boat.schema.json
name: Tern
feet: 31.5
