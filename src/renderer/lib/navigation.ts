import { create } from 'zustand';

export type ViewId = 'requests' | 'diagnose' | 'tokens' | 'sandbox';
export type SidebarPanel = 'collections' | 'history';

export const useNavigation = create(() => ({
  view: 'requests' as ViewId,
  sidebarPanel: 'collections' as SidebarPanel,
  sidebarOpen: true,
}));

export function showView(view: ViewId): void {
  useNavigation.setState({ view });
}

export function showSidebarPanel(sidebarPanel: SidebarPanel): void {
  useNavigation.setState({ view: 'requests', sidebarPanel, sidebarOpen: true });
}
