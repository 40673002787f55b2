// Shows the figure and the bars under it on the full screen, without the panel.

export function toggleFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  else if (document.fullscreenEnabled) void document.querySelector('main')?.requestFullscreen();
}
