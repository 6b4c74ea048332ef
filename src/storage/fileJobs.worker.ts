import { expose } from 'comlink';
import { FileJobs } from './fileJobs';

expose(new FileJobs());
