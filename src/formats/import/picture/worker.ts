import { serve } from '../thread/serve';
import { readPicture } from './read';

void serve(readPicture);
