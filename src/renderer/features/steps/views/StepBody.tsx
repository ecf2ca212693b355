import type { StepId } from '@shared/trace';
import { isSigned, type Signing } from '../model/signing';
import { CollectStep, EncodeStep, SortStep } from './ParameterSteps';
import { KeyStep, SignatureStep } from './SecretSteps';
import { BaseStep, UriStep, WireStep } from './TextSteps';
import styles from './views.module.css';

const BASE_STRING_VIEWS = {
  uri: UriStep,
  collect: CollectStep,
  encode: EncodeStep,
  sort: SortStep,
  base: BaseStep,
};
const SIGNED_VIEWS = { key: KeyStep, signature: SignatureStep, wire: WireStep };

/** What went into a step and what came out. */
export function StepBody({ id, signing }: { id: StepId; signing: Signing }) {
  return <div className={styles.view}>{viewOf(id, signing)}</div>;
}

function viewOf(id: StepId, signing: Signing) {
  if (id === 'key' || id === 'signature' || id === 'wire') {
    const View = SIGNED_VIEWS[id];
    return isSigned(signing) && <View {...signing} />;
  }
  const View = BASE_STRING_VIEWS[id];
  return <View {...signing} />;
}
