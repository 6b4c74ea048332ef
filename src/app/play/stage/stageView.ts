import { create } from 'zustand';

/** How the stage is shown. None of it changes what is played. */
export interface StageView {
  readonly fillsWindow: boolean;
  readonly showsNames: boolean;
  readonly showsHidden: boolean;
}

export const useStageView = create<StageView>(() => ({
  fillsWindow: false,
  showsNames: false,
  showsHidden: false,
}));

export function toggleStageView(setting: keyof StageView): void {
  useStageView.setState((view) => ({ [setting]: !view[setting] }));
}
