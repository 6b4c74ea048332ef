import { FileJobs } from './fileJobs';
import { serveJobs } from './serveJobs';

serveJobs(new FileJobs());
