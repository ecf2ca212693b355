import { Eye, EyeOff } from 'lucide-react';
import { IconButton } from './Button';
import { toggleSecrets, useSecretsRevealed } from './secrets';

export function RevealButton() {
  const revealed = useSecretsRevealed();
  return (
    <IconButton
      icon={revealed ? EyeOff : Eye}
      label={revealed ? 'Mask secrets' : 'Reveal secrets'}
      onClick={toggleSecrets}
    />
  );
}
