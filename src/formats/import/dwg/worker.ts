import { serve } from '../thread/serve';
import { convertDwg } from './convert';

void serve(convertDwg);
