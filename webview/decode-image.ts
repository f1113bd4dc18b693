/** `svg` is the size of a picture that is an SVG. It goes through an image element, where it can run and load nothing. */
export async function decodeImage(bytes: Uint8Array, svg?: { width: number; height: number }): Promise<ImageBitmap> {
  const blob = new Blob([bytes as BlobPart], { type: svg && 'image/svg+xml' });
  if (!svg) return createImageBitmap(blob);
  const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.round(svg.width), Math.round(svg.height));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.transferToImageBitmap();
}
