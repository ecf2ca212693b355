appId: org.oauthworkbench.app
productName: OAuth Workbench
copyright: Copyright © 2026 OAuth Workbench contributors
icon: src/main/desktop/window/icon.png
publish: null

# scripts/package.js fills dist/app. Libraries are already bundled, so there is nothing to install or rebuild.
directories:
  app: dist/app
  output: dist
npmRebuild: false
files:
  - "**"
  - "!node_modules"
electronLanguages: [en, en-US]

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

linux:
  target: [AppImage, tar.gz]
  executableName: oauth-workbench-desktop
  category: Development

mac:
  target: dmg
  category: public.app-category.developer-tools
  hardenedRuntime: true

win:
  target: nsis
