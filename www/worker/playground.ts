// The entry point of the playground's workers, which draw and also write files.
import { ExportServer } from './export-server.ts';
import { startWorker } from './start.ts';

startWorker(new ExportServer().handlers);
