appId: org.oauthworkbench.app
productName: OAuth Workbench
copyright: Copyright © 2026 OAuth Workbench contributors
icon: src/main/desktop/window/icon.png
publish: null

# Libraries are already bundled into out/, so there is nothing to install or rebuild.
npmRebuild: false
files: [out, LICENSE]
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
