type Settings = Readonly<Record<string, string>>;

/** Whether Stålmarck's domain holds more than classes of literals. */
export const holdsRelations = ({ domain }: Settings): boolean => domain !== 'equivalences' && domain !== 'assignments';

/** Classes are intersected. A join of relations may keep what neither branch states. */
export const mergeSign = (settings: Settings): string => (holdsRelations(settings) ? '⊔' : '∩');
