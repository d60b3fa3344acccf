import { listen } from '../session/bridge.ts';
import { useTracks } from './mix-store.ts';

listen('engine:frame', ({ tracks }) => tracks && useTracks.setState({ tracks }));
