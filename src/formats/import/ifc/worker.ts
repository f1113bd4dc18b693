import { serve } from '../thread/serve';
import { readIfc } from './read';

void serve(readIfc);
