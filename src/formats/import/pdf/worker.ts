import { serve } from '../thread/serve';
import { readPdf } from './read';

void serve(readPdf);
