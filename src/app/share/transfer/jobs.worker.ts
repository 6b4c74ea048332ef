import { expose } from 'comlink';
import { TransferJobs } from './jobs';

expose(new TransferJobs());
