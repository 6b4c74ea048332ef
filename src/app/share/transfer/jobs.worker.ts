import { serveJobs } from '../../../storage/serveJobs';
import { TransferJobs } from './jobs';

serveJobs(new TransferJobs());
