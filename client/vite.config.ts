import { defineConfig } from "vite";

const server = `http://127.0.0.1:${process.env.BVS_DEV_PORT ?? 3001}`;

export default defineConfig({
  // The content policy allows no data: scripts or fonts, so nothing is inlined. The target is the README's minimum.
  build: {
    outDir: "../dist/client",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    target: ["safari15", "ios15", "chrome94", "firefox93"],
  },
  server: { proxy: { "/api": { target: server }, "/socket.io": { target: server, ws: true } } },
});
